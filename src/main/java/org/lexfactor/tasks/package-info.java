/**
 * What users ask for, with a package for each task. The classes here are what the tasks on a
 * grammar share.
 */
package org.lexfactor.tasks;
