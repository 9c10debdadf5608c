<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row" android:layout_height="match_parent">
    <app.tonebrush.perform.CardGrid android:id="@+id/cards" style="@style/Cards" android:layout_width="0dp" android:layout_height="match_parent" />
    <Button android:id="@+id/add_player" style="@style/Control.AddPlayer" android:layout_height="match_parent"
        android:layout_marginStart="@dimen/card_gap" android:minWidth="80dp" android:text="@string/add_player_in_two_lines" />
</LinearLayout>
