<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <Button android:id="@+id/credits_licences" style="@style/Control.Chip" android:layout_marginBottom="8dp" android:text="@string/licences" />
        <TextView android:id="@+id/credits_text" style="@style/Text" android:lineSpacingMultiplier="1.15" android:textSize="14sp" />
    </LinearLayout>
</ScrollView>
