package org.lcsdiff.render.template;

/**
 * How to print each kind of line and of group.
 *
 * @param oldGroup for an edit that only removes
 * @param newGroup for an edit that only adds
 * @param changedGroup for an edit that does both
 */
public record MergeTemplates(
    Template oldLine,
    Template newLine,
    Template unchangedLine,
    Template oldGroup,
    Template newGroup,
    Template changedGroup,
    Template unchangedGroup) {}
