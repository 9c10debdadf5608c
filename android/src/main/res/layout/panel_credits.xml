<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <LinearLayout style="@style/Row" android:layout_marginBottom="8dp">
            <Button android:id="@+id/credits_privacy" style="@style/Control.Chip.Shared" android:text="@string/privacy" />
            <Button android:id="@+id/credits_licences" style="@style/Control.Chip.Shared" android:text="@string/licences" />
        </LinearLayout>
        <TextView android:id="@+id/credits_text" style="@style/Text" android:lineSpacingMultiplier="1.15" android:textSize="14sp" />
    </LinearLayout>
</ScrollView>
