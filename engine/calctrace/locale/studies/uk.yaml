# The notices of the studies in Ukrainian. Keep each {place} as it is.
"No value of {name} meets the target exactly: {target} jumps past it. The answer is on the safe side of the jump.": "Жодне значення {name} не задовольняє умову підбору точно: {target} змінюється стрибком. Розв’язок узято з безпечного боку стрибка."
"Outside a limit of {method} ({clause}): {text} must hold.": "Поза межами застосовності {method} ({clause}): має виконуватися {text}."
"Outside a waived limit of {method} ({clause}): {text}.": "Допущено відступ від меж застосовності {method} ({clause}): {text}."
"The distribution of {name} is not used: the job has no `uncertainty`.": "Розподіл величини {name} не використано: у завданні немає `uncertainty`."
"The equation for {text} has no exact root: its sides jump past each other.": "Рівняння для {text} не має точного кореня: його частини змінюються стрибком."
"The value given for {name} is not used: `solve` seeks it.": "Задане значення {name} не використано: цю величину підбирає `solve`."
"{count} of {samples} samples are outside a limit of a method. They are kept in the statistics.": "Реалізацій поза межами застосовності методики: {count} з {samples}. Їх ураховано в статистиці."
"{count} of {samples} samples cannot be computed. The statistics are those of the others.": "Реалізацій, які неможливо обчислити: {count} з {samples}. Статистику наведено для решти."
"{target} meets its target over a range of {name}. The answer is at one end of that range.": "Величина {target} має задане значення на цілому інтервалі {name}. Розв’язок узято на одному з його кінців."
"{text} cannot be computed, or is outside its possible values.": "Величину {text} неможливо обчислити, або її значення неприпустиме."
? 'The column ''{heading}'' is no input, so every row takes {name} from the job. Head it {name}; or, if it only names the rows, add --label "{heading}".'
: 'Стовпець «{heading}» не є вхідною величиною, тож кожен рядок бере {name} із завдання. Назвіть його {name}; якщо ж він лише позначає рядки, додайте --label "{heading}".'
'`sweep` is made in each load case, but not in the combined one, whose rows of {name} it would replace.': '`sweep` виконано в кожному випадку навантаження, але не в об’єднаному: він замінив би його рядки {name}.'
'This load case is not combined, so its {name} is judged as if no other load acted in the same life.': 'Цей випадок навантаження не входить до об’єднаного, тому його {name} оцінено так, ніби за той самий строк служби інших навантажень не було.'
