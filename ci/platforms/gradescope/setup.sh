#!/bin/bash
# The zip's execute bits may not survive.
chmod 755 "${CFGRADE_ROOT:-}/autograder/source/cfgrade"
