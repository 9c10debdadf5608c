package app.tonebrush.lessons

/** What the bars and the panels still report to [LessonCard]. */
enum class Lesson { PLAY, INSTRUMENT, EDIT, LIBRARY }

/** Takes those reports and drops them, since [FirstRun] sees in the state what the user has done. */
class LessonCard {
    @Suppress("UNUSED_PARAMETER")
    fun pass(lesson: Lesson) = Unit
}
