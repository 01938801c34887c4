# The notices of the studies in Russian. Keep each {place} as it is.
"No value of {name} meets the target exactly: {target} jumps past it. The answer is on the safe side of the jump.": "Ни одно значение {name} не удовлетворяет условию подбора точно: {target} изменяется скачком. Решение взято с безопасной стороны скачка."
"Outside a limit of {method} ({clause}): {text} must hold.": "Вне границ применимости {method} ({clause}): должно выполняться {text}."
"Outside a waived limit of {method} ({clause}): {text}.": "Допущено отступление от границ применимости {method} ({clause}): {text}."
"The distribution of {name} is not used: the job has no `uncertainty`.": "Распределение величины {name} не использовано: в задании нет `uncertainty`."
"The equation for {text} has no exact root: its sides jump past each other.": "Уравнение для {text} не имеет точного корня: его части изменяются скачком."
"The value given for {name} is not used: `solve` seeks it.": "Заданное значение {name} не использовано: эту величину подбирает `solve`."
"{count} of {samples} samples are outside a limit of a method. They are kept in the statistics.": "Реализаций вне границ применимости методики: {count} из {samples}. Они учтены в статистике."
"{count} of {samples} samples cannot be computed. The statistics are those of the others.": "Реализаций, которые невозможно вычислить: {count} из {samples}. Статистика приведена для остальных."
"{target} meets its target over a range of {name}. The answer is at one end of that range.": "Величина {target} имеет заданное значение на целом интервале {name}. Решение взято на одном из его концов."
"{text} cannot be computed, or is outside its possible values.": "Величину {text} невозможно вычислить, или её значение недопустимо."
? 'The column ''{heading}'' is no input, so every row takes {name} from the job. Head it {name}; or, if it only names the rows, add --label "{heading}".'
: 'Столбец «{heading}» не является входной величиной, поэтому каждая строка берёт {name} из задания. Назовите его {name}; если же он лишь обозначает строки, добавьте --label "{heading}".'
'`sweep` is made in each load case, but not in the combined one, whose rows of {name} it would replace.': '`sweep` выполнен в каждом случае нагружения, но не в объединённом: он заменил бы его строки {name}.'
'This load case is not combined, so its {name} is judged as if no other load acted in the same life.': 'Этот случай нагружения не входит в объединённый, поэтому его {name} оценивается так, как если бы за тот же срок службы других нагрузок не было.'
