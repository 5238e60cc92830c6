"""Transfers from the agencies into the raw folder."""
