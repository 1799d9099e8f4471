/** Where the agent and a viewer meet, and what they say. Shared with the offpad command; not a library API. */
@NullMarked
package dev.offpad.agent.link;

import org.jspecify.annotations.NullMarked;
