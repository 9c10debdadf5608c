<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <Button android:id="@+id/key_carry" style="@style/Control.Chip.Cell.Wide" android:text="@string/carry_notes" />
        <include layout="@layout/key_choices" />
    </LinearLayout>
</ScrollView>
