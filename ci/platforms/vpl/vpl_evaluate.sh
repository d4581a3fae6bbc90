#!/bin/bash
# Tick class.tar, and cfgrade if you upload it, under "Files to keep when running".
{
    echo '#!/bin/bash'
    cat vpl_environment.sh
    cat << 'SCRIPT'

unpacked=$(mktemp -d) && tar -xf class.tar -C "$unpacked" || exit 0
program=$(command -v cfgrade) || { chmod 755 ./cfgrade && program=./cfgrade; }
"$program" grade --format vpl --student "$MOODLE_USER_ID" -- "$unpacked/class" "./${VPL_SUBFILE0:-answer.txt}"
SCRIPT
} > vpl_execution
chmod 755 vpl_execution
