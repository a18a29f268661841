// The feedback form of a campsite. Each release supplies its wording, its choices and the server call.
function feedbackSurvey(release) {
  const survey = new Survey.Model({
    title: 'How was your stay?',
    showProgressBar: 'top',
    progressBarType: 'pages',
    showQuestionNumbers: 'on',
    completedHtml: release.farewell,
    pages: [
      { name: 'stay', title: 'Your stay', elements: [
        { type: 'text', name: 'booking', title: release.bookingTitle, isRequired: true },
        { type: 'dropdown', name: 'field', title: 'Where did you pitch?', choices: ['Orchard', 'Lakeside', 'Top meadow'] },
        { type: 'radiogroup', name: 'shelter', title: 'What did you sleep in?', choices: ['Tent', 'Caravan', 'Camper van'] },
      ] },
      { name: 'site', title: 'The site', elements: [
        { type: 'checkbox', name: 'used', title: 'What did you use?', choices: release.facilities },
        { type: 'rating', name: 'overall', title: 'Overall mark', minRateDescription: 'Poor', maxRateDescription: 'Superb' },
        { type: 'matrix', name: 'marks', title: 'Mark each part', columns: ['Bad', 'Fair', 'Good'], rows: release.parts },
      ] },
      { name: 'last', title: 'Anything else', elements: [
        { type: 'matrixdynamic', name: 'faults', title: 'Faults to fix', rowCount: 1, columns: [{ name: 'place', title: 'Place', cellType: 'text' }, { name: 'fault', title: 'Fault', cellType: 'text' }] },
        { type: 'comment', name: 'remarks', title: 'Remarks' },
      ] },
    ],
  });
  const resumed = location.hash.slice(1);
  if (resumed) {
    survey.setValue('booking', 'CP-204');
    survey.currentPage = survey.getPageByName(resumed);
  }
  survey.onValueChanged.add(() => (document.querySelector('#answers').textContent = JSON.stringify(survey.data)));
  survey.onComplete.add(() => {
    const [kind, text] = release.send(survey.data);
    Object.assign(document.querySelector('#receipt'), { className: `receipt receipt-${kind}`, textContent: text });
  });
  return survey;
}
