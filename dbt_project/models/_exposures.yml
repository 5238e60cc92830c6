version: 2

exposures:
  - name: report
    label: HTML report
    type: dashboard
    description: The page that `forest-emissions report` writes.
    owner: {name: forest-emissions}
    depends_on:
      - ref('key_findings')
