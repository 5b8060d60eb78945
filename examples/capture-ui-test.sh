#!/bin/sh
# Runs a UI test inside a capture, writes a report of what the phone showed, and exits as the test did.
#
#   examples/capture-ui-test.sh ./report ./gradlew connectedAndroidTest
#
# The test can label its steps with: framecap note "step 3: checkout"
set -eu
report=$1
shift

session=$(framecap capture --detach --unattended --logcat --preset 'UI flow' --name "UI test, $(date '+%F %T')")
# However this script ends, the capture must not go on.
trap 'framecap stop "$session"' EXIT
trap 'exit 130' INT TERM

status=0
"$@" || status=$?
if [ "$status" -ne 0 ]; then
  framecap note 'The test failed here' "$session" --star || true
fi

trap - EXIT
# It may have ended already, if the test locked the phone.
framecap stop "$session" || true
framecap export "$session" "$report" --format html
exit "$status"
