<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <ScrollView style="@style/Scroller" android:layout_weight="1">
        <LinearLayout android:id="@+id/sounds_families" style="@style/PanelContent">
            <TextView android:id="@+id/sounds_hint" style="@style/Text.Hint" android:accessibilityHeading="true" />
            <app.tonebrush.look.ButtonGrid style="@style/Grid">
                <Button android:id="@+id/sounds_record" style="@style/Control.Action" android:drawableTop="@drawable/icon_recording"
                    android:text="@string/use_microphone" />
                <Button android:id="@+id/sounds_open" style="@style/Control.Action" android:drawableTop="@drawable/icon_open"
                    android:text="@string/open_file" />
                <Button android:id="@+id/sounds_new_tone" style="@style/Control.Action" android:drawableTop="@drawable/icon_tone"
                    android:text="@string/new_tone" />
                <Button android:id="@+id/sounds_new_bell" style="@style/Control.Action" android:drawableTop="@drawable/icon_bell"
                    android:text="@string/new_bell" />
            </app.tonebrush.look.ButtonGrid>
            <ProgressBar android:id="@+id/sounds_meter" style="@style/Meter" android:layout_width="match_parent" android:layout_weight="0"
                android:layout_marginTop="8dp" android:importantForAccessibility="no" android:progressTint="@color/record" />
        </LinearLayout>
    </ScrollView>
    <LinearLayout style="@style/Row" android:paddingStart="16dp" android:paddingEnd="16dp">
        <Switch android:id="@+id/sounds_keep" style="@style/Control.Switch" android:layout_width="0dp" android:layout_weight="1"
            android:ellipsize="end" android:maxLines="3" android:textSize="14sp" />
        <Button android:id="@+id/sounds_edit" style="@style/Control.Chip" android:layout_marginStart="8dp" android:text="@string/edit" />
    </LinearLayout>
</LinearLayout>
