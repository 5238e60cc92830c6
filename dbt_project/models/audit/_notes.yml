version: 2

models:
  - name: notes
    description: >-
      One row per note of this build. Unlike a warning, a note means that nothing is wrong.
    columns:
      - name: topic
        description: What the note is about.
      - name: message
        description: What would move the results on.
