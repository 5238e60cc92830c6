"""US states, by code or name."""

from forest_emissions.ingest.values.kinds import Choice

_STATES = """
    AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut,
    DE Delaware, DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho,
    IL Illinois, IN Indiana, IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine,
    MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi, MO Missouri,
    MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico,
    NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon,
    PA Pennsylvania, PR Puerto Rico, RI Rhode Island, SC South Carolina, SD South Dakota,
    TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia, WA Washington, WV West Virginia,
    WI Wisconsin, WY Wyoming
"""

_SHORT_FORMS = {"CA": ("Calif",), "PA": ("Penn", "Penna"), "WV": ("W. Va",)}

STATE = Choice(
    {
        code: (name, *_SHORT_FORMS.get(code, ()))
        for code, name in (entry.split(maxsplit=1) for entry in _STATES.split(","))
    },
    remedy="Use a US state's two-letter code or its name.",
)
