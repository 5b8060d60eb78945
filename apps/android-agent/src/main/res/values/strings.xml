<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Framecap</string>

    <string name="link_channel">Connection to the computer</string>
    <string name="link_title">Framecap is linked to a computer</string>
    <string name="link_text">The screen is not being captured.</string>

    <string name="action_pause">Pause</string>
    <string name="action_resume">Resume</string>
    <string name="action_stop">Stop</string>
    <string name="action_clear">Clear temporary frames</string>

    <string name="state_idle">Not capturing</string>
    <string name="state_prepared">Waiting for permission</string>
    <string name="state_capturing">Capturing the screen</string>
    <string name="state_paused">Paused</string>
    <string name="state_stopping">Stopping</string>
    <string name="idle_hint">Captures are started from Framecap on a computer, and show a notification while they run.</string>
    <string name="cadence_interval">A frame every %1$s s</string>
    <string name="cadence_change">A frame when %1$s%% of the screen changes</string>

    <string name="waiting_none">No frames are waiting</string>
    <string name="waiting_hint">Frames wait on this phone only until the computer has stored them.</string>
    <string name="clear_confirm">Delete</string>

    <plurals name="frames">
        <item quantity="one">%1$d frame</item>
        <item quantity="other">%1$d frames</item>
    </plurals>
    <plurals name="waiting">
        <item quantity="one">%1$d frame is waiting</item>
        <item quantity="other">%1$d frames are waiting</item>
    </plurals>
    <plurals name="clear_warning">
        <item quantity="one">%1$d frame has not reached the computer. Connect the phone to collect it, or delete it for good.</item>
        <item quantity="other">%1$d frames have not reached the computer. Connect the phone to collect them, or delete them for good.</item>
    </plurals>
</resources>
