<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <LinearLayout android:id="@+id/band_kinds" style="@style/Column" />
        <LinearLayout android:id="@+id/beat_lengths" style="@style/Column" />
        <TextView android:id="@+id/band_about" style="@style/Text.Hint" />
        <app.tonebrush.panel.ChipRows android:id="@+id/band_styles" style="@style/Row" />
        <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
        <app.tonebrush.panel.ChipRows style="@style/Row" android:layout_marginTop="8dp">
            <Button android:id="@+id/chords" style="@style/Control.Chip.Cell" android:text="@string/chords" />
            <Button android:id="@+id/band_leave" style="@style/Control.Chip.Cell" android:text="@string/no_band" />
        </app.tonebrush.panel.ChipRows>
    </LinearLayout>
</ScrollView>
