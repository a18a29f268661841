const release = { change: 80, snooze: true, opens: 7 };
