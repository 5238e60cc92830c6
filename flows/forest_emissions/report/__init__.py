"""The marts as one HTML page that works offline."""
