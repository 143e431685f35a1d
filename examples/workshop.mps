* How many tables, chairs and shelves should a workshop make in a week?
NAME          WORKSHOP
OBJSENSE
    MAX
ROWS
 N  profit
 L  timber
 L  hours
 G  seating
COLUMNS
    tables    profit    90             timber    7
    tables    hours     2.5            seating   -2
    chairs    profit    35             timber    2
    chairs    hours     1.5            seating   1
    shelves   profit    40             timber    3
    shelves   hours     1/3
RHS
    RHS       timber    120            hours     40
BOUNDS
 UP BOUND     shelves   12
ENDATA
