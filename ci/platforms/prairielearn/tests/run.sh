#!/bin/sh
# CFGRADE_ROOT is unset on PrairieLearn; it lets this script be tried in a scratch folder.
root=${CFGRADE_ROOT:-}/grade
mkdir -p "$root/results" && cd "$root/results" || exit 0
echo '{"gradable":false,"format_errors":"The grader could not run. Tell the course staff."}' > results.json
chmod 755 "$root/tests/cfgrade"
"$root/tests/cfgrade" grade --format prairielearn --student-from "$root/data/data.json" \
    -- "$root/tests/class" "$root/student" > next.json && mv next.json results.json
exit 0
