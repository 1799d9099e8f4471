package dev.offpad.cli.tail.entry;

/** What a field means, by the names that loggers give it. */
enum Role {
    TIME,
    LEVEL,
    MESSAGE,
    OTHER;

    static Role of(String name) {
        return switch (name) {
            case "time", "ts", "timestamp", "@timestamp", "@t", "t", "T", "Time", "Timestamp", "TimeStamp" -> TIME;
            case "timeMillis", "instant.epochSecond", "asctime", "datetime", "date", "t.$date" -> TIME;
            case "timeUnixNano", "__REALTIME_TIMESTAMP" -> TIME;
            case "level", "lvl", "severity", "log.level", "@l", "@level", "L", "Level", "LogLevel" -> LEVEL;
            case "levelname", "level_name", "loglevel", "logLevel", "log_level", "PRIORITY" -> LEVEL;
            case "severityText", "SeverityText", "severity_text" -> LEVEL;
            case "severityNumber", "SeverityNumber", "severity_number" -> LEVEL;
            case "msg", "message", "@m", "@mt", "@message", "M", "Message", "MESSAGE" -> MESSAGE;
            case "RenderedMessage", "MessageTemplate", "formattedMessage", "event", "body", "Body" -> MESSAGE;
            default -> OTHER;
        };
    }
}
