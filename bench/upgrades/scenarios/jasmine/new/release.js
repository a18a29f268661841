const release = { change: 80, snooze: false, opens: 9 };

jasmine.getEnv().configure({ random: false });
