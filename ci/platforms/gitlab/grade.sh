#!/bin/sh
# Grades answer.txt. The result is advice: the grade of record comes from the instructor's own run.
cd "$(dirname "$0")" || exit 2
chmod 755 bin/cfgrade
bin/cfgrade grade --format junit --summary report.md -- exercise.yaml answer.txt > report.xml
status=$?
cat report.md
exit "$status"
