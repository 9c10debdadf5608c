<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <include android:id="@+id/note_pitch" layout="@layout/stepper" />
        <include android:id="@+id/note_start" layout="@layout/stepper" />
        <include android:id="@+id/note_length" layout="@layout/stepper" />
        <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
        <Switch android:id="@+id/note_in_hertz" style="@style/Control.Switch" android:minHeight="48dp" android:text="@string/note_in_hertz" />

        <app.tonebrush.panel.LabelledRow style="@style/Row">
            <TextView style="@style/Text.Label" android:labelFor="@+id/note_loudness" android:text="@string/loudness" />
            <SeekBar android:id="@+id/note_loudness" style="@style/Slider.Whole" android:max="100" android:min="5" />
        </app.tonebrush.panel.LabelledRow>

        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/note_duplicate" style="@style/Control.Chip.Cell" android:text="@string/duplicate" />
            <Button android:id="@+id/note_delete" style="@style/Control.Chip.Cell" android:text="@string/delete" />
        </app.tonebrush.panel.ChipRows>

        <include layout="@layout/selection_folds" />

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/note_playing">
            <LinearLayout style="@style/Column">
                <LinearLayout android:id="@+id/note_string" style="@style/Column">
                    <TextView style="@style/Text.Quiet" android:layout_marginBottom="2dp" android:text="@string/string" />
                    <app.tonebrush.panel.ChipRows android:id="@+id/note_strings" style="@style/Row" android:columnCount="7" />
                </LinearLayout>
                <Switch android:id="@+id/note_fit" style="@style/Control.Switch" android:text="@string/fit" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>
    </LinearLayout>
</ScrollView>
