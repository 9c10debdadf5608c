<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <app.tonebrush.panel.ChipRows android:id="@+id/selection_drawing" style="@style/Row" android:layout_marginBottom="8dp">
            <Button android:id="@+id/selection_steps" style="@style/Control.Chip.Cell.Pictured"
                android:drawableStart="@drawable/icon_steps" android:text="@string/selection_steps" />
            <Button android:id="@+id/selection_glides" style="@style/Control.Chip.Cell.Pictured"
                android:drawableStart="@drawable/icon_glide" android:text="@string/selection_glides" />
        </app.tonebrush.panel.ChipRows>
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/selection_lower" style="@style/Control.Chip.Cell" android:text="@string/lower" />
            <Button android:id="@+id/selection_higher" style="@style/Control.Chip.Cell" android:text="@string/higher" />
        </app.tonebrush.panel.ChipRows>
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/selection_flip_across" style="@style/Control.Chip.Cell.Pictured"
                android:drawableStart="@drawable/icon_flip_across" android:text="@string/selection_flip_across" />
            <Button android:id="@+id/selection_flip_up" style="@style/Control.Chip.Cell.Pictured"
                android:drawableStart="@drawable/icon_flip_up" android:text="@string/selection_flip_up" />
        </app.tonebrush.panel.ChipRows>
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/selection_duplicate" style="@style/Control.Chip.Cell" android:text="@string/duplicate" />
            <Button android:id="@+id/selection_delete" style="@style/Control.Chip.Cell" android:text="@string/delete" />
        </app.tonebrush.panel.ChipRows>

        <include layout="@layout/selection_folds" />

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/selection_size">
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/selection_half" style="@style/Control.Chip.Cell" android:text="@string/half" />
                <Button android:id="@+id/selection_twice" style="@style/Control.Chip.Cell" android:text="@string/twice" />
                <Button android:id="@+id/selection_flatter" style="@style/Control.Chip.Cell" android:text="@string/selection_flatter" />
                <Button android:id="@+id/selection_taller" style="@style/Control.Chip.Cell" android:text="@string/selection_taller" />
                <Button android:id="@+id/selection_softer" style="@style/Control.Chip.Cell" android:text="@string/softer" />
                <Button android:id="@+id/selection_louder" style="@style/Control.Chip.Cell" android:text="@string/louder" />
            </app.tonebrush.panel.ChipRows>
        </app.tonebrush.panel.Fold>

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/selection_move">
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/selection_earlier" style="@style/Control.Chip.Cell" android:text="@string/earlier" />
                <Button android:id="@+id/selection_later" style="@style/Control.Chip.Cell" android:text="@string/later" />
                <Button android:id="@+id/selection_octave_lower" style="@style/Control.Chip.Cell" android:text="@string/octave_lower" />
                <Button android:id="@+id/selection_octave_higher" style="@style/Control.Chip.Cell" android:text="@string/octave_higher" />
                <Button android:id="@+id/selection_semitone_lower" style="@style/Control.Chip.Cell" android:text="@string/selection_semitone_lower" />
                <Button android:id="@+id/selection_semitone_higher" style="@style/Control.Chip.Cell" android:text="@string/selection_semitone_higher" />
            </app.tonebrush.panel.ChipRows>
        </app.tonebrush.panel.Fold>

        <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/quantise">
            <LinearLayout style="@style/Column">
                <Button android:id="@+id/selection_quantise" style="@style/Control.Chip.Cell.Wide" />
                <TextView style="@style/Text.Hint" android:text="@string/quantise_hint" />
            </LinearLayout>
        </app.tonebrush.panel.Fold>
    </LinearLayout>
</ScrollView>
