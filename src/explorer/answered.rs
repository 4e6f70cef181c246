//! An answer that is kept with its question, so that it cannot be shown for another.

use std::rc::Rc;

pub struct Answered<Question, Answer>(Option<(Rc<Question>, Rc<Answer>)>);

impl<Question: PartialEq, Answer> Answered<Question, Answer> {
    pub fn new(question: impl Into<Rc<Question>>, answer: Answer) -> Self {
        Answered(Some((question.into(), Rc::new(answer))))
    }

    /// The answer, if it is to this question.
    pub fn to(&self, question: &Question) -> Option<&Rc<Answer>> {
        let (asked, answer) = self.with_question()?;
        (asked == question).then_some(answer)
    }

    /// For an answer of which a part may hold for other questions too.
    pub fn with_question(&self) -> Option<(&Question, &Rc<Answer>)> {
        self.0.as_ref().map(|(question, answer)| (&**question, answer))
    }
}

// Derived, these two would ask the same of the question and the answer.
impl<Question, Answer> Default for Answered<Question, Answer> {
    fn default() -> Self {
        Answered(None)
    }
}

impl<Question, Answer> Clone for Answered<Question, Answer> {
    fn clone(&self) -> Self {
        Answered(self.0.clone())
    }
}
