"""`soil_assessment`: from a soil's laboratory data to its name and tabulated properties."""
