"""Sampling, fitting and recursion: plain functions on frames, called by dbt Python models."""
