<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <Button android:id="@+id/key_carry" style="@style/Control.Chip" android:layout_width="match_parent" android:maxLines="2"
            android:text="@string/carry_notes" />
        <TextView style="@style/Text.Hint" android:text="@string/key_home_note" />
        <LinearLayout android:id="@+id/key_tonics" style="@style/Column" />
        <TextView style="@style/Text.Hint" android:text="@string/key_scale" />
        <LinearLayout android:id="@+id/key_modes" style="@style/Column" />
    </LinearLayout>
</ScrollView>
