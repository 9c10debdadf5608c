import org.junit.internal.TextListener;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/**
 * Runs the JUnit classes that are named, and ends with their counts in the form that Rust's tests have.
 * JUnit's own runner would count a test whose assumption fails as passed.
 */
public final class TestRunner {
    public static void main(String[] names) throws ClassNotFoundException {
        Class<?>[] classes = new Class<?>[names.length];
        for (int i = 0; i < names.length; i++) {
            classes[i] = Class.forName(names[i], false, ClassLoader.getSystemClassLoader());
        }

        JUnitCore junit = new JUnitCore();
        junit.addListener(new Report());
        // The app's threads would keep the process alive.
        System.exit(junit.run(classes).wasSuccessful() ? 0 : 1);
    }

    private static final class Report extends TextListener {
        Report() {
            super(System.out);
        }

        @Override
        public void testAssumptionFailure(Failure failure) {
            System.out.printf("%n%s is skipped, since %s%n", failure.getTestHeader(), failure.getMessage());
        }

        @Override
        protected void printFooter(Result result) {
            // One test can fail twice: in its body, and in clearing up.
            long failed = result.getFailures().stream().map(Failure::getDescription).distinct().count();
            long passed = Math.max(0, result.getRunCount() - failed - result.getAssumptionFailureCount());
            System.out.printf(
                    "%ntest result: %s. %s passed; %s failed; %s ignored%n",
                    result.wasSuccessful() ? "ok" : "FAILED",
                    passed,
                    failed,
                    result.getIgnoreCount() + result.getAssumptionFailureCount());
        }
    }
}
