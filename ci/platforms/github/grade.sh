#!/bin/sh
# Grades the answer in this folder. The result is advice: the grade of record comes from the instructor's own run.
cd "$(dirname "$0")" || exit 2
chmod 755 bin/cfgrade
exec bin/cfgrade grade --format github --summary "${GITHUB_STEP_SUMMARY:-/dev/null}" -- exercise.yaml .
