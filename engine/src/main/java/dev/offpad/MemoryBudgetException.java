package dev.offpad;

/**
 * A call needed more memory than its display may take, or than the JVM has. What was drawn before stays, and the
 * display remains usable: close or erase a surface, or raise the budget, and draw again.
 *
 * @see Display#setMemoryBudget
 */
public final class MemoryBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MemoryBudgetException(String message) {
        super(message);
    }
}
