<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <GridLayout android:id="@+id/note_instruments" android:layout_width="match_parent" android:layout_height="wrap_content"
            android:layout_marginBottom="8dp" android:columnCount="5" android:visibility="gone" />

        <include android:id="@+id/note_pitch" layout="@layout/stepper" />
        <include android:id="@+id/note_start" layout="@layout/stepper" />
        <include android:id="@+id/note_length" layout="@layout/stepper" />
        <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />

        <LinearLayout style="@style/Row">
            <TextView style="@style/Text.Label" android:labelFor="@+id/note_loudness" android:text="@string/loudness" />
            <SeekBar android:id="@+id/note_loudness" style="@style/Slider" android:max="100" android:min="5" android:saveEnabled="false" />
        </LinearLayout>

        <LinearLayout android:id="@+id/note_string" style="@style/Column">
            <TextView style="@style/Text.Quiet" android:layout_marginTop="4dp" android:layout_marginBottom="2dp" android:text="@string/string" />
            <LinearLayout android:id="@+id/note_strings" style="@style/Row" />
        </LinearLayout>

        <Switch android:id="@+id/note_fit" style="@style/Control.Switch" android:text="@string/fit" />

        <LinearLayout style="@style/Row">
            <Button android:id="@+id/note_duplicate" style="@style/Control.Chip.Shared" android:text="@string/duplicate" />
            <Button android:id="@+id/note_delete" style="@style/Control.Chip.Shared" android:text="@string/delete" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
