#pragma once

#include "lesson/answers/grid.h"

/// Which lines of an answer are the rows of one table, and what its columns are.
namespace octant {

using AnswerLines = std::vector<AnswerLine>;

/// Rows of one table have the same forms, in the same fields and with the same labels.
using Signature = std::vector<std::tuple<CellForm, int, QString>>;

Signature signatureOf(const AnswerLine &line);

/// How many of the line's cells have \a form.
std::ptrdiff_t countOf(const AnswerLine &line, CellForm form);

bool isHeadingRow(const AnswerLine &line);

/// Whether it may hold a pixel, and has too few words to be a sentence.
bool hasLookOfRow(const AnswerLine &line);

/// The first table in \a all, with a line for each row. Nothing if no line may hold a pixel.
std::optional<AnswerGrid> gridOfRows(const AnswerLines &all);

} // namespace octant
