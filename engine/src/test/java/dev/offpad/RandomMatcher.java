package dev.offpad;

import dev.offpad.match.Matcher;

/** Scrolls any areas by any distances, whatever the frame holds. */
final class RandomMatcher {
    private RandomMatcher() {}

    static Matcher.Factory rolling(Dice dice) {
        return (frame, shown, scroller) -> plan -> {
            frame.settleScroll(false);
            while (frame.rows() > 1 && !dice.oneIn(3)) {
                int top = dice.between(0, frame.rows() - 2);
                int bottom = dice.between(top + 2, frame.rows());
                int left = dice.oneIn(2) ? 0 : dice.between(0, frame.cols() - 1);
                int right = dice.oneIn(2) ? frame.cols() : dice.between(left + 1, frame.cols());
                int distance = dice.between(1, bottom - top - 1);
                plan.add(top, bottom, left, right, dice.oneIn(2) ? distance : -distance);
            }
        };
    }
}
