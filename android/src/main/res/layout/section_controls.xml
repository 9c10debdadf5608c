<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/FoldContent">
    <TextView android:id="@+id/section_prompt" style="@style/Text.Quiet" android:layout_marginBottom="2dp" />
    <LinearLayout android:id="@+id/section_names" style="@style/Column" />
    <app.tonebrush.panel.TypedField android:id="@+id/section_name" style="@style/Text.Field" android:layout_width="match_parent"
        android:layout_marginTop="4dp" android:layout_marginEnd="0dp" android:layout_weight="0" android:hint="@string/section_own_name"
        android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textCapSentences" android:selectAllOnFocus="true" />
    <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingTop="8dp" />

    <LinearLayout android:id="@+id/section_actions" style="@style/Column">
        <TextView android:id="@+id/section_bars" style="@style/Text.Quiet" android:layout_marginTop="12dp" android:layout_marginBottom="2dp" />
        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/section_repeat" style="@style/Control.Chip.Cell" android:text="@string/section_repeat" />
            <Button android:id="@+id/section_loop" style="@style/Control.Chip.Cell" android:text="@string/section_loop" />
            <Button android:id="@+id/section_earlier" style="@style/Control.Chip.Cell" android:text="@string/section_earlier" />
            <Button android:id="@+id/section_later" style="@style/Control.Chip.Cell" android:text="@string/section_later" />
            <Button android:id="@+id/section_rename" style="@style/Control.Chip.Cell" android:text="@string/rename" />
            <Button android:id="@+id/section_remove" style="@style/Control.Chip.Cell" android:text="@string/section_remove" />
        </app.tonebrush.panel.ChipRows>
    </LinearLayout>
</LinearLayout>
