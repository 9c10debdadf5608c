<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <LinearLayout style="@style/Row" android:paddingStart="16dp" android:paddingEnd="16dp">
        <Switch android:id="@+id/sounds_keep" style="@style/Control.Switch" android:layout_width="0dp" android:layout_weight="1"
            android:ellipsize="end" android:maxLines="2" />
        <Button android:id="@+id/sounds_edit" style="@style/Control.Chip" android:layout_marginStart="8dp" android:text="@string/edit" />
    </LinearLayout>
    <ScrollView style="@style/Scroller">
        <LinearLayout android:id="@+id/sounds_families" style="@style/PanelContent">
            <TextView android:id="@+id/sounds_hint" style="@style/Text.Hint" android:accessibilityHeading="true" />
            <LinearLayout android:id="@+id/sounds_sources" style="@style/Row">
                <Button android:id="@+id/sounds_record" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_recording"
                    android:text="@string/use_microphone" />
                <ProgressBar android:id="@+id/sounds_meter" style="@style/Meter" android:layout_weight="3"
                    android:importantForAccessibility="no" android:progressTint="@color/record" />
                <Button android:id="@+id/sounds_open" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_open"
                    android:text="@string/open_file" />
                <Button android:id="@+id/sounds_new_tone" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_tone"
                    android:text="@string/new_tone" />
                <Button android:id="@+id/sounds_new_bell" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_bell"
                    android:text="@string/new_bell" />
            </LinearLayout>
        </LinearLayout>
    </ScrollView>
</LinearLayout>
