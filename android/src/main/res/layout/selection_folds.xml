<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <app.tonebrush.panel.Fold android:id="@+id/give_to_part" style="@style/Column" android:text="@string/give_to_part">
        <app.tonebrush.panel.ChipRows android:id="@+id/give_parts" style="@style/Row" android:columnCount="4" />
    </app.tonebrush.panel.Fold>

    <app.tonebrush.panel.Fold style="@style/Column" android:text="@string/fill_with_copies">
        <LinearLayout style="@style/FoldContent">
            <include android:id="@+id/fill_count" layout="@layout/bar_count" />
            <Button android:id="@+id/fill_bars" style="@style/Control.Chip.Cell.Wide" />
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/fill_loop" style="@style/Control.Chip.Cell" android:text="@string/fill_loop" />
                <Button android:id="@+id/fill_section" style="@style/Control.Chip.Cell" android:text="@string/fill_section" />
            </app.tonebrush.panel.ChipRows>
        </LinearLayout>
    </app.tonebrush.panel.Fold>
</merge>
