version: 2

models:
  - name: mill_energy
    description: >-
      One row per surveyed mill: its energy, residues and equipment. Null where it did not answer.
    data_tests:
      - unique_key:
          name: mill_energy_key
          arguments: {columns: [mill_id]}
    columns:
      - {name: mill_id, description: '{{ doc("mill_id") }}'}
      - {name: state, description: '{{ doc("state") }}'}
      - {name: size_class, description: '{{ doc("size_class") }}'}
      - name: lumber_m3_per_week
        description: "Lumber made in an operating week. Unit: m3/week."
      - {name: lumber_m3_per_month, description: '{{ doc("lumber_m3_per_month") }}'}
      - {name: hours_per_week, description: '{{ doc("hours_per_week") }}'}
      - {name: weeks_per_year, description: '{{ doc("weeks_per_year") }}'}
      - name: electricity_kwh_per_month
        description: "Electricity used, from dollars if no kWh were given. Unit: kWh/month."
      - {name: electricity_mj_per_month, description: '{{ doc("electricity_mj_per_month") }}'}
      - name: electricity_mj_per_m3
        description: "Electricity per lumber. Unit: MJ/m3."
      - {name: kg_co2_per_kwh, description: '{{ doc("kg_co2_per_kwh") }}'}
      - name: uses_default_grid
        description: True if neither the mill nor its state has a grid factor.
      - {name: electricity_tc_per_month, description: '{{ doc("electricity_tc_per_month") }}'}
      - {name: electricity_tc_per_year, description: '{{ doc("electricity_tc_per_year") }}'}
      - name: electricity_tc_per_tcm
        description: "Carbon from electricity per lumber. Unit: tC/TCM."
      - name: natural_gas_tc_per_month
        description: "Carbon from natural gas. Unit: tC/month."
      - {name: energy_tc_per_month, description: '{{ doc("energy_tc_per_month") }}'}
      - name: energy_tc_per_tcm
        description: "Carbon from electricity and natural gas per lumber. Unit: tC/TCM."
      - name: chips_tc_per_tcm
        description: "Biogenic carbon in chips per lumber. Unit: tC/TCM."
      - name: sawdust_tc_per_tcm
        description: "Biogenic carbon in sawdust per lumber. Unit: tC/TCM."
      - name: head_saw
        description: band, circular or both.
      - name: lighting
        description: fluorescent, incandescent or both.
      - name: air_compressor
        description: conventional, screw or both.
      - name: shifts_per_day
        description: "Shifts worked. Unit: count."
      - name: total_motor_hp
        description: "Power of all motors. Unit: hp."
      - name: export_share
        description: "Lumber that is exported. Unit: fraction."
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - name: electricity_over_median
        description: >-
          Its electricity per lumber over the survey's median. Unit: ratio.
      - name: is_implausible
        description: >-
          True if that ratio is beyond mill_outlier_ratio either way. Such a mill is left out of
          means, percentiles and fits.
      - name: percentile_in_size_class
        description: >-
          The other mills of its size class with less electricity carbon per lumber: 0 is the
          lowest emitter. Null if it has no peer. Unit: %.

  - name: mill_size_classes
    description: >-
      One row per data basis and size class, and one for all mills: means per mill, without
      implausible mills. Filter on is_used for one row to a class.
    data_tests:
      - unique_key:
          name: mill_size_classes_key
          arguments: {columns: [data_basis, size_class]}
    columns:
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - {name: size_class, description: '{{ doc("size_class") }}'}
      - {name: mills, description: '{{ doc("mills") }}'}
      - name: mills_with_electricity
        description: "Mills that gave their electricity. Unit: count."
      - name: mills_with_intensity
        description: "Mills that gave both electricity and monthly lumber. Unit: count."
      - name: mills_with_all_energy
        description: "Mills that gave electricity and natural gas. Unit: count."
      - {name: hours_per_week, description: '{{ doc("hours_per_week") }}'}
      - {name: weeks_per_year, description: '{{ doc("weeks_per_year") }}'}
      - {name: lumber_m3_per_month, description: '{{ doc("lumber_m3_per_month") }}'}
      - {name: electricity_mj_per_month, description: '{{ doc("electricity_mj_per_month") }}'}
      - {name: electricity_tc_per_month, description: '{{ doc("electricity_tc_per_month") }}'}
      - {name: energy_tc_per_month, description: '{{ doc("energy_tc_per_month") }}'}
      - name: lumber_min_m3_per_month
        description: "Smallest output. Unit: m3/month."
      - name: lumber_max_m3_per_month
        description: "Largest output. Unit: m3/month."
      - name: electricity_min_mj_per_month
        description: "Smallest electricity use. Unit: MJ/month."
      - name: electricity_max_mj_per_month
        description: "Largest electricity use. Unit: MJ/month."
      - name: ratio_of_means_mj_per_m3
        description: "Mean electricity over mean lumber. Unit: MJ/m3."
      - name: mean_of_ratios_mj_per_m3
        description: "Mean of each mill's electricity per lumber. Unit: MJ/m3."
      - name: ratio_of_means_tc_per_tcm
        description: "Mean electricity carbon over mean lumber. Unit: tC/TCM."
      - name: mean_of_ratios_tc_per_tcm
        description: >-
          Mean of each mill's electricity carbon per lumber. A summary's rows repeat its own
          figure, which its means need not give. Unit: tC/TCM.
      - name: all_energy_tc_per_tcm
        description: "Mean of each mill's electricity and gas carbon per lumber. Unit: tC/TCM."
      - {name: electricity_tc_per_year, description: '{{ doc("electricity_tc_per_year") }}'}
      - name: is_used
        description: >-
          True on the row that gives the class's intensity: your survey if it can, then your
          summary, then the thesis.
      - name: export_share
        description: >-
          Mean share of lumber that is exported. Unit: fraction.
      - {name: origin, description: '{{ doc("origin") }}'}

  - name: mill_equipment
    description: One row per data basis, question, answer and size class, and one for all mills.
    data_tests:
      - unique_key:
          name: mill_equipment_key
          arguments: {columns: [data_basis, question, answer, size_class]}
    columns:
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - name: question
        description: Column of the survey.
      - name: answer
        description: The answer given.
      - {name: size_class, description: '{{ doc("size_class") }}'}
      - {name: mills, description: '{{ doc("mills") }}'}
      - name: answers_in_class
        description: "Mills of the class that answered the question, where known. Unit: count."
      - name: answers_in_all
        description: "Mills of any class that answered it. Unit: count."
      - name: share_of_class_pct
        description: "mills over answers_in_class. Unit: %."
      - name: share_of_all_pct
        description: "mills over answers_in_all, as the thesis reports it. Unit: %."

  - name: mill_reference_energy
    description: One row per energy source of the reference sawmill inventory, without wood fuel.
    data_tests:
      - unique_key:
          name: mill_reference_energy_key
          arguments: {columns: [energy_source]}
    columns:
      - name: energy_source
        description: Fuel, or electricity made on or off site.
      - name: use_per_lumber_m3
        description: "Use for each m3 of lumber. Unit: see the use_unit column."
      - name: use_unit
        description: L, m3 or MJ.
      - name: kg_co2_per_unit
        description: "Emission factor. Unit: kg CO2 per use_unit."
      - {name: carbon_tc_per_tcm, description: '{{ doc("carbon_tc_per_tcm") }}'}

  - name: mill_residues
    description: >-
      One row per data basis, size class, material and fate. A class's fates sum to its mean.
    data_tests:
      - unique_key:
          name: mill_residues_key
          arguments: {columns: [data_basis, size_class, material, fate]}
    columns:
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - {name: size_class, description: '{{ doc("size_class") }}'}
      - name: material
        description: chips or sawdust.
      - name: fate
        description: energy, industrial, farm, other or not_reported.
      - {name: mills, description: '{{ doc("mills") }}'}
      - {name: carbon_tc_per_tcm, description: '{{ doc("carbon_tc_per_tcm") }}'}
      - {name: origin, description: '{{ doc("origin") }}'}

  - name: mill_residue_fates
    description: >-
      One row per size class, material and fate: your mills' fates where they give any, and
      otherwise the thesis's, as far as its text gives them.
    columns:
      - {name: size_class, description: '{{ doc("size_class") }}'}
      - name: material
        description: >-
          chips or sawdust.
      - name: fate
        description: >-
          energy, industrial, farm, other or not_reported.
      - {name: carbon_tc_per_tcm, description: '{{ doc("carbon_tc_per_tcm") }}'}
      - name: share_of_material_pct
        description: >-
          The fate's share of the class's chips or sawdust. Unit: %.
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - {name: input_origins, description: '{{ doc("input_origins") }}'}

  - name: mill_carbon_balance
    description: >-
      One row per data basis and destination of a sawlog's carbon. A basis's rows sum to the log,
      except that the thesis's printed fates come to 0.2% more than its printed residues.
    data_tests:
      - unique_key:
          name: mill_carbon_balance_key
          arguments: {columns: [data_basis, destination]}
    columns:
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - name: destination
        description: >-
          lumber, a residue's fate, or unaccounted, which is negative if the mills report more
          than the log holds.
      - name: carbon_outcome
        description: stored, emitted with or without energy capture, or unknown.
      - {name: carbon_tc_per_tcm, description: '{{ doc("carbon_tc_per_tcm") }}'}
      - {name: input_origins, description: '{{ doc("input_origins") }}'}
