<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <LinearLayout android:id="@+id/chords_for_tune" style="@style/Column">
            <TextView style="@style/Text.Hint" android:layout_marginTop="0dp" android:text="@string/chords_that_fit" />
            <LinearLayout android:id="@+id/chords_fitting" style="@style/Column" />
            <TextView style="@style/Text.Hint" android:text="@string/chords_of_key" />
        </LinearLayout>
        <LinearLayout android:id="@+id/chords_in_key" style="@style/Column" />
        <app.tonebrush.panel.ChipRows style="@style/Row" android:layout_marginTop="8dp">
            <Button android:id="@+id/chord_earlier" style="@style/Control.Chip.Cell" android:text="@string/bar_earlier" />
            <Button android:id="@+id/chord_later" style="@style/Control.Chip.Cell" android:text="@string/bar_later" />
        </app.tonebrush.panel.ChipRows>
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/chords_find" style="@style/Control.Chip.Cell" android:text="@string/find_chords" />
            <Button android:id="@+id/chord_brush" style="@style/Control.Chip.Cell" android:text="@string/chord_brush" />
        </app.tonebrush.panel.ChipRows>
        <TextView style="@style/Text.Hint" android:text="@string/chords_hint" />

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/more_chords">
            <LinearLayout style="@style/FoldContent">
                <LinearLayout android:id="@+id/chord_halves" style="@style/Column" />
                <LinearLayout android:id="@+id/chord_roots" style="@style/Column" android:layout_marginTop="8dp" />
                <LinearLayout android:id="@+id/chord_qualities" style="@style/Column" android:layout_marginTop="8dp" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>
    </LinearLayout>
</ScrollView>
