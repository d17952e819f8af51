"""What precedes the design of a foundation: soils, seismicity, loads, frost and collapse."""
