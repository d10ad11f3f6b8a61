/** An example of each kind of plugin: a backend and a method. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
