"""The published file: opening it, keeping its history, and replacing it safely."""
