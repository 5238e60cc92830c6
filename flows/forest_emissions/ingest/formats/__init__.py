"""One loader per file format. Each fills the `cells` table with the needed columns as text."""
