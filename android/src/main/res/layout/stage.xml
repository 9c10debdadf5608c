<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <TextView android:id="@+id/take_trouble" style="@style/Text.Warning" android:gravity="center" android:padding="6dp" />

    <FrameLayout android:id="@+id/stage_frame" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
        <app.tonebrush.strap.StageView android:id="@+id/stage" android:layout_width="match_parent" android:layout_height="match_parent"
            android:contentDescription="@string/stage_description" />
        <app.tonebrush.wind.WindView android:id="@+id/wind" android:layout_width="match_parent" android:layout_height="match_parent"
            android:contentDescription="@string/wind_description" android:visibility="gone" />
        <Button android:id="@+id/full_screen_take" style="@style/Control.Chip" android:layout_gravity="top|center_horizontal"
            android:layout_marginTop="4dp" android:background="@drawable/record" android:drawableStart="@drawable/record_mark"
            android:drawablePadding="10dp" android:fontFeatureSettings="tnum" android:textColor="@color/on_accent"
            android:textStyle="bold" android:visibility="gone" />
        <Button android:id="@+id/leave_full_screen" style="@style/Control.Link" android:layout_gravity="top|end"
            android:text="@string/leave_full_screen" android:textColor="@color/quiet_text" android:visibility="gone" />

        <ScrollView android:id="@+id/prompt" style="@style/Scroller" android:layout_width="340dp" android:layout_gravity="center"
            android:background="@drawable/panel" android:visibility="gone">
            <LinearLayout style="@style/Column" android:gravity="center_horizontal" android:paddingStart="20dp" android:paddingTop="20dp"
                android:paddingEnd="20dp" android:paddingBottom="4dp">
                <TextView android:id="@+id/prompt_text" style="@style/Text" android:layout_marginBottom="8dp"
                    android:accessibilityLiveRegion="assertive" android:gravity="center" android:textSize="18sp" />
                <TextView android:id="@+id/prompt_count" style="@style/Text" android:textColor="@color/accent" android:textSize="56sp" />
                <LinearLayout android:id="@+id/prompt_kinds" style="@style/Column" />
                <LinearLayout android:id="@+id/prompt_rate_row" style="@style/Row">
                    <EditText android:id="@+id/prompt_rate" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
                        android:layout_marginEnd="8dp" android:background="@drawable/well" android:hint="@string/rate_hint"
                        android:imeOptions="actionDone|flagNoFullscreen" android:importantForAutofill="no"
                        android:inputType="numberDecimal" android:minHeight="48dp" android:paddingStart="14dp" />
                    <Button android:id="@+id/prompt_ok" style="@style/Control.Chip" android:text="@string/play" />
                </LinearLayout>
                <Button android:id="@+id/prompt_cancel" style="@style/Control.Link" android:text="@string/cancel" />
            </LinearLayout>
        </ScrollView>
    </FrameLayout>

    <LinearLayout android:id="@+id/stage_controls" style="@style/Column">
        <LinearLayout style="@style/Row">
            <Button android:id="@+id/adjust" style="@style/Control.Tool" android:drawableTop="@drawable/icon_mixer" android:text="@string/adjust" />
            <TextView android:id="@+id/stage_hint" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
                android:gravity="center" android:padding="@dimen/scene_padding" android:textColor="@color/quiet_text" />
            <Button android:id="@+id/full_screen" style="@style/Control.Tool" android:layout_width="72dp"
                android:drawableTop="@drawable/icon_full_screen" android:text="@string/full_screen" />
        </LinearLayout>
        <HorizontalScrollView android:id="@+id/melody_choices" style="@style/Strip" android:layout_marginBottom="6dp">
            <LinearLayout style="@style/Row" android:layout_width="wrap_content">
                <LinearLayout android:id="@+id/steps_choice" style="@style/Row" android:layout_width="wrap_content"
                    android:layout_marginEnd="8dp" android:background="@drawable/well">
                    <ImageButton android:id="@+id/fewer_steps" style="@style/Control" android:contentDescription="@string/fewer_steps"
                        android:scaleType="center" android:src="@drawable/icon_minus" />
                    <TextView android:id="@+id/steps" style="@style/Text" android:layout_width="wrap_content"
                        android:accessibilityLiveRegion="polite" android:gravity="center" android:minWidth="64dp" />
                    <ImageButton android:id="@+id/more_steps" style="@style/Control" android:contentDescription="@string/more_steps"
                        android:scaleType="center" android:src="@drawable/icon_plus" />
                </LinearLayout>
                <LinearLayout android:id="@+id/stage_instruments" style="@style/Row" android:layout_width="wrap_content" android:gravity="center" />
            </LinearLayout>
        </HorizontalScrollView>
        <LinearLayout android:id="@+id/pulse_choices" style="@style/Row" android:layout_marginBottom="6dp" android:gravity="center">
            <Button android:id="@+id/lead_piece" style="@style/Control.Chip" android:text="@string/lead_piece" />
            <Button android:id="@+id/own_beat" style="@style/Control.Chip" android:text="@string/own_beat" />
        </LinearLayout>
        <HorizontalScrollView style="@style/Strip">
            <LinearLayout android:id="@+id/scenes" style="@style/Row" android:layout_width="wrap_content" />
        </HorizontalScrollView>
    </LinearLayout>
</LinearLayout>
