<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/bar_earlier" style="@style/Control.Chip.Cell" android:text="@string/bar_earlier" />
            <Button android:id="@+id/bar_later" style="@style/Control.Chip.Cell" android:text="@string/bar_later" />
        </app.tonebrush.panel.ChipRows>

        <app.tonebrush.panel.Fold android:id="@+id/bar_section" style="@style/Column" android:text="@string/section">
            <include layout="@layout/section_controls" />
        </app.tonebrush.panel.Fold>

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/bar_insert_or_delete">
            <LinearLayout style="@style/Column">
                <include android:id="@+id/bar_count" layout="@layout/bar_count" />
                <app.tonebrush.panel.ChipRows style="@style/Row">
                    <Button android:id="@+id/bar_insert" style="@style/Control.Chip.Cell" />
                    <Button android:id="@+id/bar_delete" style="@style/Control.Chip.Cell" />
                </app.tonebrush.panel.ChipRows>
                <TextView style="@style/Text.Hint" android:text="@string/bar_insert_hint" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>

        <TextView style="@style/Text.Quiet" android:layout_marginTop="12dp" android:accessibilityHeading="true"
            android:text="@string/bar_from_here" />

        <app.tonebrush.panel.Fold android:id="@+id/bar_metre" style="@style/Column" android:text="@string/metre">
            <LinearLayout style="@style/FoldContent">
                <LinearLayout android:id="@+id/bar_metres" style="@style/Column" />
                <Button android:id="@+id/bar_metre_back" style="@style/Control.Chip.Cell.Wide" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>

        <app.tonebrush.panel.Fold android:id="@+id/bar_key" style="@style/Column" android:text="@string/key">
            <LinearLayout style="@style/FoldContent">
                <include layout="@layout/key_choices" />
                <Button android:id="@+id/bar_key_back" style="@style/Control.Chip.Cell.Wide" />
                <TextView style="@style/Text.Hint" android:text="@string/bar_key_hint" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>

        <app.tonebrush.panel.Fold android:id="@+id/bar_tempo" style="@style/Column" android:text="@string/tempo">
            <LinearLayout style="@style/Column">
                <include android:id="@+id/bar_tempo_value" layout="@layout/stepper" />
                <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
                <Button android:id="@+id/bar_tempo_back" style="@style/Control.Chip.Cell.Wide" android:text="@string/bar_tempo_back" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>
    </LinearLayout>
</ScrollView>
