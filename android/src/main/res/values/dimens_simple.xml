<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="picture_row_height">92dp</dimen>
    <dimen name="picture_column_width">88dp</dimen>
    <dimen name="picture_padding">2dp</dimen>
    <dimen name="picture_word_height">19dp</dimen>
    <dimen name="picture_word_size">12sp</dimen>
    <dimen name="lock_size">60dp</dimen>
</resources>
