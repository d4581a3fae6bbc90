#!/bin/sh
# Grades the answer in this folder. The result is advice: the grade of record comes from the instructor's own run.
cd "$(dirname "$0")" || exit 2
chmod 755 bin/cfgrade
rm -f report.md # or the last one could be taken for an answer
bin/cfgrade grade --format junit --summary report.md -- exercise.yaml . > report.xml
status=$?
cat report.md
exit "$status"
