<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Earlier versions -->
    <string name="versions">Earlier versions</string>
    <string name="versions_short">Earlier</string>
    <string name="version_detail">%1$s\n%2$s</string>
    <string name="versions_of">Earlier versions of %s</string>
    <string name="versions_hint">Touch one to go back to it. The piece as it is now will be kept here too.</string>
    <string name="no_versions">There are none yet. Tonebrush keeps one every few minutes as you paint, and before much is removed.</string>
    <string name="before_removal">%s, before a big change</string>
    <string name="gone_back">The piece is as it was on %s.</string>
    <plurals name="note_count">
        <item quantity="one">%d note</item>
        <item quantity="other">%d notes</item>
    </plurals>

    <!-- Interrupted takes -->
    <string name="take_interrupted">A recording from %s was interrupted.</string>
    <string name="keep">Keep</string>
    <string name="keep_named">Keep %s</string>
    <string name="not_now">Not now</string>
    <string name="take_on_canvas">What you recorded is on the canvas.</string>
    <string name="take_on_brush">The sound that you recorded is on the brush.</string>
    <string name="take_later">It will be offered again next time. To delete it, choose Library and then Storage.</string>

    <!-- Storage -->
    <string name="storage">Storage</string>
    <string name="exit_unsaved">Some of your work is not saved yet, and would be lost.</string>
    <string name="exit_anyway">Exit anyway</string>
    <string name="make_space">Make space</string>
    <string name="storage_summary">The device has %s free. To keep a piece elsewhere before you delete it, open it and use Share, which needs no space.</string>
    <string name="space_question">It cannot be brought back.</string>
    <string name="delete_for_good">Delete for good</string>
    <string name="space_copies">Shared copies</string>
    <string name="space_copies_detail">%s. Files that you have already sent.</string>
    <string name="space_trash_detail">%s. All that you have deleted in the last 30 days.</string>
    <string name="space_unused">Unused sounds</string>
    <string name="space_unused_detail">%s. Recordings and SoundFonts that nothing plays.</string>
    <string name="space_versions_detail">%s. Those of every piece. The pieces themselves stay.</string>
    <string name="space_piece_detail">%s. A piece, with its earlier versions.</string>
    <string name="space_instrument_detail">%s. A sound of your own. Pieces that use it keep their copies.</string>
    <string name="space_take">Interrupted recording</string>
    <string name="space_take_detail">%s. It is not in any piece yet.</string>
</resources>
